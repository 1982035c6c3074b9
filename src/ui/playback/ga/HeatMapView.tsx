import { useEffect, useRef } from 'react';
import type { HeatMap } from '../../../methods/ga/inspect';
import type { Scene } from '../../../state/results';
import { machineColor } from './machineColor';

interface Props {
  heatMap: HeatMap;
  scene: Scene;
  population: number;
}

/** The population, one pixel to a gene before it is stretched. */
export function HeatMapView({ heatMap: { ranks, jobs, genes }, scene, population }: Props) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const { machines, ticks } = scene.instance;
  useEffect(() => {
    const context = canvas.current?.getContext('2d');
    if (!context) return;
    const cellsOf = Array.from({ length: machines }, (): number[] => []);
    genes.forEach((machine, cell) => cellsOf[machine].push(cell));
    cellsOf.forEach((cells, machine) => {
      context.fillStyle = machineColor(machine, machines);
      for (const cell of cells)
        context.fillRect(cell % jobs.length, Math.floor(cell / jobs.length), 1, 1);
    });
  }, [genes, jobs.length, machines]);

  const sampled = ranks.length < population || jobs.length < ticks.length;
  const caption = `A row per chromosome, the best on top; a column per job; the colour is the machine.${sampled ? ' An even sample is shown.' : ''}`;
  return (
    <figure>
      <canvas
        ref={canvas}
        role="img"
        aria-label={`Gene heat map of ${ranks.length} chromosomes. The diversity figure gives it in one number.`}
        width={jobs.length}
        height={ranks.length}
        className="h-36 w-full rounded-md [image-rendering:pixelated]"
      />
      <figcaption className="mt-1 text-xs text-muted">{caption}</figcaption>
    </figure>
  );
}
