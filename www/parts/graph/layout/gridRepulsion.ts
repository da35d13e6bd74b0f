import type { Force, SimulationNodeDatum } from "d3-force";

type Body = Required<Pick<SimulationNodeDatum, "x" | "y" | "vx" | "vy">>;

const SIDE = 40;
/** How many others in its own cell push a node directly. */
const CELL_MATES = 8;

/**
 * Repulsion between the cells of a grid, and between a few neighbours within each. Unlike d3's
 * quadtree it allocates nothing on a tick, which spares a large graph over 100 MB of garbage.
 */
export function gridRepulsion(nodes: Body[], strength: number): Force<Body, undefined> {
  const [mass, pushX, pushY] = [0, 0, 0].map(() => new Float32Array(SIDE * SIDE));
  const lastIn = new Int32Array(SIDE * SIDE);
  let tick = 0;
  const previous = new Int32Array(nodes.length);

  const sumPushes = (): void => {
    for (let cell = 0; cell < mass.length; cell++) {
      let [sumX, sumY] = [0, 0];
      for (let row = 0; row < SIDE; row++) {
        const down = Math.floor(cell / SIDE) - row;
        for (let column = 0; column < SIDE; column++) {
          const across = (cell % SIDE) - column;
          const weight = mass[row * SIDE + column] / (across * across + down * down + 0.3);
          sumX += across * weight;
          sumY += down * weight;
        }
      }
      pushX[cell] = sumX;
      pushY[cell] = sumY;
    }
  };

  return (alpha) => {
    const reach = nodes.reduce((most, { x, y }) => Math.max(most, Math.abs(x), Math.abs(y)), 1);
    const width = (2 * reach) / (SIDE - 2.01);
    // A grid that stayed in place would leave its pattern in the drawing.
    tick++;
    const [shiftX, shiftY] = [(tick * 0.7549) % 1, (tick * 0.5698) % 1];
    /** Calls `visit` for the four grid points around a node, with their shares. */
    const around = ({ x, y }: Body, visit: (cell: number, share: number) => void): number => {
      const column = (x + reach) / width + shiftX;
      const row = (y + reach) / width + shiftY;
      const cell = Math.floor(row) * SIDE + Math.floor(column);
      visit(cell, (1 - (column % 1)) * (1 - (row % 1)));
      visit(cell + 1, (column % 1) * (1 - (row % 1)));
      visit(cell + SIDE, (1 - (column % 1)) * (row % 1));
      visit(cell + SIDE + 1, (column % 1) * (row % 1));
      return cell;
    };
    mass.fill(0);
    lastIn.fill(-1);
    nodes.forEach((node, index) => {
      const home = around(node, (cell, share) => {
        mass[cell] += share;
      });
      previous[index] = lastIn[home];
      lastIn[home] = index;
    });
    sumPushes();
    const force = strength * alpha;
    nodes.forEach((node, index) => {
      around(node, (cell, share) => {
        node.vx += (force * share * pushX[cell]) / width;
        node.vy += (force * share * pushY[cell]) / width;
      });
      for (let at = previous[index], left = CELL_MATES; at >= 0 && left--; at = previous[at]) {
        const mate = nodes[at];
        const weight = (2 * force) / ((node.x - mate.x) ** 2 + (node.y - mate.y) ** 2 + 4);
        node.vx += (node.x - mate.x) * weight;
        node.vy += (node.y - mate.y) * weight;
        mate.vx -= (node.x - mate.x) * weight;
        mate.vy -= (node.y - mate.y) * weight;
      }
    });
  };
}
