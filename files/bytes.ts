/** A view, not a copy: in the machine's byte order, which is little-endian wherever the kernels run. */
export const bytesOf = ({ buffer, byteOffset, byteLength }: ArrayBufferView): Buffer =>
  Buffer.from(buffer, byteOffset, byteLength);
