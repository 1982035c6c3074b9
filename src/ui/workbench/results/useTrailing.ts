import { startTransition, useEffect, useEffectEvent, useState } from 'react';

/** Follows `value` at most once in `ms`, for what is too slow to redraw at every change. */
export function useTrailing<Value>(value: Value, ms: number): Value {
  const [trailing, setTrailing] = useState(value);
  const catchUp = useEffectEvent(() => startTransition(() => setTrailing(value)));
  const behind = trailing !== value;
  useEffect(() => {
    if (!behind) return;
    const timer = setInterval(() => catchUp(), ms);
    return () => clearInterval(timer);
  }, [behind, ms]);
  return trailing;
}
