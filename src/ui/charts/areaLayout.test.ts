import fc from 'fast-check';
import { expect, it } from 'vitest';
import { areaLayout } from './areaLayout';

const gapsOf = (idle) => ({ idle, si: Math.hypot(...idle) });
const twoSchedules = fc.integer({ min: 1, max: 30 }).chain((machines) => {
  const idle = fc.array(fc.integer({ min: -5, max: 1000 }), {
    minLength: machines,
    maxLength: machines,
  });
  return fc.tuple(idle.map(gapsOf), idle.map(gapsOf));
});

it('squares stay inside the chart, never overlap, and share a scale across charts', () => {
  fc.assert(
    fc.property(twoSchedules, fc.integer({ min: 200, max: 900 }), ([own, other], width) => {
      const { scale, feet, totalX } = areaLayout([own, other], width, 100);
      expect(areaLayout([other, own], width, 100).scale).toBe(scale);
      const squares = [...feet, { x: totalX, y: 100 }].map(({ x, y }, i) => {
        const side = Math.abs(own.idle[i] ?? own.si) * scale;
        return { left: x - side / 2, right: x + side / 2, top: y - side, bottom: y };
      });
      for (const [i, a] of squares.entries()) {
        expect(Math.min(a.left, a.top, width - a.right)).toBeGreaterThan(-1e-9);
        const overlaps = (b) =>
          a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
        expect(squares.slice(0, i).filter(overlaps)).toEqual([]);
      }
    }),
    { seed: 1 },
  );
});
