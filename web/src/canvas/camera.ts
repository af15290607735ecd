// The view onto the network: screen = world × k + (x, y).

import { clamp } from "../lists";
import { type Box, centreOf, type Size, sizeOf } from "./geometry/box";
import type { Point } from "./geometry/point";
import type { Detail } from "./scene/subject";

export interface Camera {
  readonly x: number;
  readonly y: number;
  readonly k: number;
}

export const ZOOM_RANGE: [number, number] = [0.004, 6];

// Between these zooms, nodes and text scale with the network. Beyond them they hold their size.
const SMALLEST_TYPE = 0.75;
const LARGEST_TYPE = 1.15;
const TIGHTEST_SPREAD = 0.66;

/** Scene units to a world unit at this zoom. */
export function spreadAt(k: number): number {
  return Math.max(k / clamp(k, SMALLEST_TYPE, LARGEST_TYPE), TIGHTEST_SPREAD);
}

export function detailAt(k: number): Detail {
  const scale = k / spreadAt(k);
  return scale >= 0.5 ? "labels" : scale >= 0.28 ? "names" : "outline";
}

export function toWorld({ x, y, k }: Camera, screen: Point): Point {
  return { x: (screen.x - x) / k, y: (screen.y - y) / k };
}

export function toScreen({ x, y, k }: Camera, world: Point): Point {
  return { x: world.x * k + x, y: world.y * k + y };
}

/** The camera that shows a box whole, clear of the floating tools and with room for labels. */
export function fitting(box: Box, viewport: Size): Camera {
  const marginX = clamp(viewport.width * 0.13, 44, 120);
  const marginY = clamp(viewport.height * 0.2, 70, 125);
  const { width, height } = sizeOf(box);
  const fits = Math.min(
    (viewport.width - 2 * marginX) / width,
    (viewport.height - 2 * marginY) / height,
  );
  const k = clamp(fits || 1, ZOOM_RANGE[0], width + height ? 1.25 : 1);
  const centre = centreOf(box);
  return { k, x: viewport.width / 2 - centre.x * k, y: viewport.height / 2 - centre.y * k };
}
