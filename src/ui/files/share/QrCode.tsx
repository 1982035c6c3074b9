import { useMemo } from 'react';
import { encode } from 'uqr';

/** Always black on white with a full quiet zone, which is what every camera reads. */
export function QrCode({ text }: { text: string }) {
  const { size, path } = useMemo(() => {
    const { size, data } = encode(text, { border: 4, boostEcc: true });
    const modules = data.flatMap((row, y) =>
      row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : '')),
    );
    return { size, path: modules.join('') };
  }, [text]);
  return (
    <svg
      role="img"
      aria-label="QR code of the link"
      viewBox={`0 0 ${size} ${size}`}
      shapeRendering="crispEdges"
      className="mx-auto w-full max-w-[max(12rem,100dvh-8rem)] rounded-lg border border-line bg-white"
    >
      <path d={path} fill="black" />
    </svg>
  );
}
