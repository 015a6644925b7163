import { inflateSync } from 'node:zlib';
import type { Pdf } from './pdf';
import type { Strip } from './strips';

/** A PNG is unpacked to be drawn, at up to eight bytes a pixel. */
const MAX_PNG_PIXELS = 25_000_000;

/** What pdfkit's `openImage` gives, which its typings leave out. */
interface Opened {
  width: number;
  height: number;
  orientation?: number;
  image?: { imgData: Uint8Array; decodePixelsSync(): unknown };
}

/** Tried out beforehand, because a picture that fails while it is embedded leaves the document unfinished for ever. */
function open(pdf: Pdf, bytes: Buffer): Opened | undefined {
  try {
    const opened = (pdf as unknown as { openImage(bytes: Buffer): Opened }).openImage(bytes);
    const { width, height, image: png } = opened;
    if (!(width > 0 && height > 0) || (png && width * height > MAX_PNG_PIXELS)) return undefined;
    if (png) inflateSync(png.imgData, { maxOutputLength: (width + 1) * 8 * height });
    png?.decodePixelsSync();
    return opened;
  } catch {
    return undefined;
  }
}

/** A PNG or JPEG, made smaller where it does not fit. Undefined for any other file, and for a damaged or huge one. */
export function pictureStrip(pdf: Pdf, bytes: Buffer, room: { width: number; height: number }): Strip | undefined {
  const opened = open(pdf, bytes);
  if (!opened) return undefined;
  const isTurned = (opened.orientation ?? 1) > 4;
  const [width, height] = isTurned ? [opened.height, opened.width] : [opened.width, opened.height];
  const scale = Math.min(1, room.width / width, room.height / height);
  return {
    height: height * scale,
    gapAbove: 8,
    draw: (_, x, y) => pdf.image(opened as unknown as Buffer, x, y, { fit: [width * scale, height * scale] }),
  };
}
