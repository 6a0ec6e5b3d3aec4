import { crc32, inflateRawSync } from 'node:zlib';

// Offsets are those of PKWARE's APPNOTE, sections 4.3.7, 4.3.12, 4.3.16 and 4.5.3.
const DIRECTORY_END = 'PK\x05\x06';
const DEFLATED = 8;
const SEE_ZIP64 = 0xffffffff;
const ZIP64_FIELD = 1;

const ODS_MANIFEST = 'META-INF/manifest.xml';

interface Entry {
  name: string;
  /** Unpacked, as the archive's directory gives it. */
  size: number;
  checksum: number;
  deflated: boolean;
  /** From the start of its data to the end of the archive. */
  data: Buffer;
}

function zip64Size(fields: Buffer): number {
  for (let at = 0; at < fields.length; at += 4 + fields.readUInt16LE(at + 2))
    if (fields.readUInt16LE(at) === ZIP64_FIELD) return Number(fields.readBigUInt64LE(at + 4));
  return SEE_ZIP64;
}

function* entriesOf(zip: Buffer): Generator<Entry> {
  const end = zip.lastIndexOf(DIRECTORY_END);
  if (end < 0) throw new Error('The archive has no directory.');
  let at = zip.readUInt32LE(end + 16);
  for (let left = zip.readUInt16LE(end + 8); left > 0; left--) {
    const fieldsAt = at + 46 + zip.readUInt16LE(at + 28);
    const fields = zip.subarray(fieldsAt, fieldsAt + zip.readUInt16LE(at + 30));
    const size = zip.readUInt32LE(at + 24);
    const header = zip.subarray(zip.readUInt32LE(at + 42));
    yield {
      name: zip.toString('latin1', at + 46, fieldsAt),
      size: size === SEE_ZIP64 ? zip64Size(fields) : size,
      checksum: zip.readUInt32LE(at + 16),
      deflated: header.readUInt16LE(8) === DEFLATED,
      data: header.subarray(30 + header.readUInt16LE(26) + header.readUInt16LE(28)),
    };
    at = fieldsAt + fields.length + zip.readUInt16LE(at + 32);
  }
}

/** In bytes. A zip archive of at most `most` is unpacked to make sure, and throws if it is damaged. */
export function unpackedSize(file: Buffer, most: number): number {
  if (file.toString('latin1', 0, 2) !== 'PK') return file.length;
  const entries = [...entriesOf(file)];
  const total = entries.reduce((sum, { size }) => sum + size, 0);
  if (total > most) return total;
  // SheetJS unpacks without a limit, so an entry that outgrows its stated size must throw here.
  const unpack = ({ size, deflated, data }: Entry): Buffer =>
    deflated
      ? inflateRawSync(data, { maxOutputLength: Math.max(1, size) })
      : data.subarray(0, size);
  const manifest = entries.find(({ name }) => name === ODS_MANIFEST);
  if (manifest && unpack(manifest).includes('encryption-data'))
    throw new Error('The archive is encrypted.');
  // Nor does it notice changed bytes. A writer may leave the checksum 0.
  for (const entry of entries)
    if (![0, crc32(unpack(entry))].includes(entry.checksum))
      throw new Error('An entry is damaged.');
  return total;
}
