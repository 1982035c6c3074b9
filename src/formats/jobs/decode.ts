import { InputError } from '../../model/inputError';
import type { Context } from './grid';

export const startsWith = (bytes: Uint8Array, ...signature: number[]): boolean =>
  signature.every((byte, index) => bytes[index] === byte);

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  let text = '';
  for (let at = 0; at + 4 <= bytes.length; at += 4) {
    const code = view.getUint32(at, littleEndian);
    text += String.fromCodePoint(code > 0x10ffff ? 0xfffd : code);
  }
  return text;
}

/** Without a byte-order mark, UTF-16 shows in the zero half of every digit and separator. */
function utf16Of(bytes: Uint8Array): string | null {
  if (startsWith(bytes, 0xff, 0xfe)) return 'utf-16le';
  if (startsWith(bytes, 0xfe, 0xff)) return 'utf-16be';
  const head = bytes.subarray(0, 1000);
  const zeros = [0, 0];
  head.forEach((byte, index) => (zeros[index % 2] += Number(byte === 0)));
  const isLopsided = Math.abs(zeros[0] - zeros[1]) > head.length / 8;
  if (!isLopsided || startsWith(bytes, 0xef, 0xbb, 0xbf)) return null;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

export function decode(bytes: Uint8Array, context: Context): string {
  if (startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0)) {
    throw new InputError(
      'This is an old .xls workbook, or one with a password. Save it as plain .xlsx or CSV.',
    );
  }
  if (startsWith(bytes, 0xff, 0xfe, 0, 0)) return decodeUtf32(bytes, true);
  if (startsWith(bytes, 0, 0, 0xfe, 0xff)) return decodeUtf32(bytes, false);
  const utf16 = utf16Of(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  const text = new TextDecoder().decode(bytes);
  if (!text.includes('\uFFFD')) return text;
  const broken = text.length - text.replaceAll('\uFFFD', '').length;
  const beyondAscii = text.replace(/[\0-~]+/g, '').length;
  // A stray byte does not make a UTF-8 file a legacy one.
  if (broken <= beyondAscii / 2 || startsWith(bytes, 0xef, 0xbb, 0xbf)) {
    const line = text.slice(0, text.indexOf('\uFFFD')).split('\n').length;
    context.notices.push(`Line ${line} has a damaged character, shown as \uFFFD.`);
    return text;
  }
  context.notices.push(
    'The file is not UTF-8 and was read as Windows-1252. If names look wrong, save it as UTF-8.',
  );
  // Unless it streams, Node decodes this code page as Latin-1 and loses € and the dashes.
  return new TextDecoder('windows-1252').decode(bytes, { stream: true });
}

export function checkIsPlainText(text: string): void {
  const head = text.slice(0, 4000);
  const controls = head.match(/[^\P{Cc}\s]/gu)?.length ?? 0;
  if (controls > 2 + head.length / 20 || /^(%PDF|\{\\rtf)/.test(head)) {
    throw new InputError('This is not a job list. Use CSV, plain text, JSON or .xlsx.');
  }
  if (/^\s*<(\?xml|!doctype|html|table|svg)/i.test(head)) {
    throw new InputError('This is an HTML or XML file. Save the jobs as CSV or .xlsx.');
  }
}
