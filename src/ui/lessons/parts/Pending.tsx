/** Stands in for a figure while the worker is busy, or says why it failed. */
export function Pending({ error }: { error?: string }) {
  return (
    <p
      role={error ? 'alert' : 'status'}
      aria-busy={!error}
      className="panel grid min-h-64 place-content-center p-4"
    >
      {error ?? 'Working…'}
    </p>
  );
}
