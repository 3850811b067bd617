export { makeFolder, onDisk, readJson, readText, requireVacant, writeAtomically } from "../files/disk.js";
export { within } from "../files/errors.js";
