// The scene on screen, derived from the network, the frame and the camera.

import { computed, effect, signal, untracked } from "@preact/signals";
import { origin, shownNetwork } from "../document/store";
import { frame, outline } from "../player/run";
import { type Camera, detailAt, fitting, spreadAt, toScreen, toWorld } from "./camera";
import { boxAround, contains, grown } from "./geometry/box";
import { times } from "./geometry/point";
import { Diagram, MOST_ARCS_DRAWN_WITH_CARE, NO_EXTRAS } from "./scene/diagram";
import { buildScene } from "./scene/scene";
import { camera, glideTo, isViewUntouched, jumpTo, viewport } from "./view";

const SETTLING_MS = 140;
const LARGE_OVERSCAN = 240;

const isSmall = computed(() => {
  const { nodes, arcs } = shownNetwork.value;
  return Math.max(nodes.length, arcs.length) <= MOST_ARCS_DRAWN_WITH_CARE;
});
const restingCamera = signal(camera.peek());

/** The camera that the scene is built for. A large scene waits until the view comes to rest. */
export const sceneCamera = computed(() => (isSmall.value ? camera.value : restingCamera.value));
/** How far past the screen's edge to draw, so that a pan has something to reveal meanwhile. */
export const overscan = computed(() => (isSmall.value ? 0 : LARGE_OVERSCAN));

const spread = computed(() => spreadAt(sceneCamera.value.k));
const detail = computed(() => detailAt(sceneCamera.value.k));
const picture = computed(() => frame.value?.picture ?? null);
const showsExtras = computed(() => (picture.value?.extras ?? "hidden") !== "hidden");
const extras = computed(() => (showsExtras.value && outline.value) || NO_EXTRAS);
const diagram = computed(() => new Diagram(shownNetwork.value, extras.value, spread.value));

const sceneWindow = computed(() => {
  if (isSmall.value) return undefined;
  const { width, height } = viewport.value;
  const margin = overscan.value + 60;
  const corners = [
    { x: -margin, y: -margin },
    { x: width + margin, y: height + margin },
  ];
  return boxAround(
    corners.map((corner) => times(toWorld(sceneCamera.value, corner), spread.value)),
  );
});

export const scene = computed(() =>
  buildScene(diagram.value, picture.value, { detail: detail.value, window: sceneWindow.value }),
);

function wholeView(): Camera {
  const network = shownNetwork.peek();
  const box = isSmall.peek()
    ? new Diagram(network, extras.peek()).bounds(true)
    : boxAround(network.nodes);
  return fitting(box, viewport.peek());
}

export function fitView(): void {
  isViewUntouched.value = true;
  glideTo(wholeView());
}

function jumpToWholeView(): void {
  isViewUntouched.value = true;
  jumpTo(wholeView());
  restingCamera.value = camera.peek();
}

function areExtrasInView(): boolean {
  const { width, height } = viewport.value;
  const screen = grown({ minX: 0, minY: 0, maxX: width, maxY: height }, -60);
  return diagram.value.nodes
    .filter((node) => node.role === "extra")
    .every((node) =>
      contains(screen, toScreen(camera.value, times(node.centre, 1 / spread.value))),
    );
}

/** Keeps the network in view when another is opened, the window changes or a run adds a node. */
export function keepFramed(): void {
  effect(() => {
    const latest = camera.value;
    const timer = setTimeout(() => {
      restingCamera.value = latest;
    }, SETTLING_MS);
    return () => clearTimeout(timer);
  });
  origin.subscribe(jumpToWholeView);
  viewport.subscribe(() => isViewUntouched.value && jumpToWholeView());
  effect(() => {
    const areShown = showsExtras.value;
    untracked(() => {
      if (!frame.value || !isSmall.value) return;
      if (isViewUntouched.value || (areShown && !areExtrasInView())) fitView();
    });
  });
}
