import { checkData } from "./error.ts";

/*
 * A payload made of arrays that are viewed in place. Little-endian:
 *
 *   u32 count, u32 byte length × count, then the arrays, each padded to 4 bytes
 */

interface ArrayType<T> {
  new (buffer: ArrayBufferLike, offset: number, length: number): T;
  BYTES_PER_ELEMENT: number;
}

/**
 * Returns a function that views the payload's next array as the given type. An array that `isOptional` is one that
 * earlier releases did not write; past the last, it reads as empty.
 */
export function readSections(payload: Uint8Array): <T>(type: ArrayType<T>, isOptional?: boolean) => T {
  // A Node Buffer may start anywhere; only then is there a copy.
  const { buffer, byteOffset, length } = payload.byteOffset % 4 ? new Uint8Array(payload) : payload;
  const header = new Uint32Array(buffer, byteOffset, length >> 2);
  let index = 0;
  let offset = 4 + 4 * header[0];
  return (type, isOptional) => {
    if (isOptional && index >= header[0]) return new type(buffer, 0, 0);
    const size = header[++index];
    checkData(index <= header[0] && offset + size <= length && size % type.BYTES_PER_ELEMENT === 0);
    const array = new type(buffer, byteOffset + offset, size / type.BYTES_PER_ELEMENT);
    offset += (size + 3) & ~3;
    return array;
  };
}

export function writeSections(arrays: ArrayBufferView[]): Uint8Array {
  const header = Uint32Array.of(arrays.length, ...arrays.map((array) => array.byteLength));
  const padded = (array: ArrayBufferView) => (array.byteLength + 3) & ~3;
  const bytes = new Uint8Array(arrays.reduce((total, array) => total + padded(array), header.byteLength));
  let offset = 0;
  for (const array of [header, ...arrays]) {
    bytes.set(new Uint8Array(array.buffer, array.byteOffset, array.byteLength), offset);
    offset += padded(array);
  }
  return bytes;
}
