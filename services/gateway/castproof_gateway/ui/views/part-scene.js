// The part in three.js, in part coordinates and mm. It is drawn only when something changes.
import { el } from "../dom.js";
import * as THREE from "../vendor/three.js";

const CREASE_DEGREES = 35;
const FIELD_OF_VIEW_DEGREES = 22;
const EXCLUDED_ZONE = 4;
const COLOURS = {
  stage: "#f3f6f9",
  iron: "#c6ced7",
  edge: "#3a4856",
  finding: "#16222f",
  zone: "#3f7fbf",
  region: "#d98a00",
};
const THROUGH_METAL = { depthTest: false, transparent: true };

const vector = (xyz) => new THREE.Vector3(...xyz);
const axis = (index) => new THREE.Vector3().setComponent(index, 1);

function box({ min_mm, max_mm }) {
  const [low, high] = [vector(min_mm), vector(max_mm)];
  return new THREE.BoxGeometry(...high.clone().sub(low)).translate(...high.add(low).multiplyScalar(0.5));
}

const SHAPES = {
  box,
  sphere: (zone) => new THREE.SphereGeometry(zone.radius_mm).translate(...zone.centre_mm),
  cylinder(zone) {
    const along = vector(zone.end_mm).sub(vector(zone.start_mm));
    const geometry = new THREE.CylinderGeometry(zone.radius_mm, zone.radius_mm, along.length(), 48).rotateX(
      Math.PI / 2,
    );
    return geometry.lookAt(along).translate(...vector(zone.start_mm).addScaledVector(along, 0.5));
  },
};

/** Each triangle takes the worst zone among its corners, so that no zone looks smaller than it is. */
function zoneColours({ triangles, zones }, palette) {
  const colours = palette.map((name) => new THREE.Color(name).toArray());
  const values = new Float32Array(3 * triangles.length);
  for (let first = 0; first < triangles.length; first += 3) {
    const assessed = triangles
      .slice(first, first + 3)
      .map((vertex) => zones[vertex])
      .filter((zone) => zone !== EXCLUDED_ZONE);
    const colour = colours[assessed.length ? Math.max(...assessed) : EXCLUDED_ZONE];
    for (let corner = first; corner < first + 3; corner++) values.set(colour, 3 * corner);
  }
  return new THREE.Float32BufferAttribute(values, 3);
}

export class PartScene {
  #pins = [];
  #frame = 0;

  constructor(stage, context, surface, { zones = [], regions = [], zoneColours: palette }) {
    this.stage = stage;
    this.renderer = new THREE.WebGLRenderer({ canvas: context.canvas, context });
    this.renderer.setPixelRatio(Math.min(devicePixelRatio, 2));
    this.camera = new THREE.PerspectiveCamera(FIELD_OF_VIEW_DEGREES);
    this.scene = new THREE.Scene();
    this.scene.background = new THREE.Color(COLOURS.stage);
    this.#addLights();
    this.#addPart(surface, palette);
    for (const zone of zones) this.#addGhost(SHAPES[zone.shape](zone), { color: COLOURS.zone }, 0.13);
    for (const region of regions) this.#addGhost(box(region.bounds), { color: COLOURS.region, ...THROUGH_METAL }, 0.4);
    this.triad = ["x", "y", "z"].map((name) => el("div", el("span", name)));
    stage.append(el("div.triad", { "aria-hidden": "true" }, this.triad));

    // The part faces the viewer with its widest side, and its longest axis lies across.
    const extents = this.bounds.getSize(new THREE.Vector3()).toArray();
    [this.thinnest, this.upright, this.longest] = [0, 1, 2].sort((a, b) => extents[a] - extents[b]);
    this.#resize();
    this.reset();
    this.observer = new ResizeObserver(() => this.#resize());
    this.observer.observe(stage);
  }

  #addLights() {
    const lamp = new THREE.DirectionalLight("white", 1.9);
    lamp.position.set(-0.5, 0.9, 1);
    this.camera.add(lamp, lamp.target);
    this.scene.add(this.camera, new THREE.HemisphereLight("white", "white", 1.35));
  }

  #addPart(surface, palette) {
    const indexed = new THREE.BufferGeometry().setIndex(surface.triangles);
    indexed.setAttribute("position", new THREE.Float32BufferAttribute(surface.vertices_mm, 3));
    this.vertices = indexed.attributes.position;
    this.bounds = new THREE.Box3().setFromBufferAttribute(this.vertices);
    const geometry = THREE.toCreasedNormals(indexed, (CREASE_DEGREES * Math.PI) / 180);
    if (palette) geometry.setAttribute("color", zoneColours(surface, palette));
    const paint = palette ? { vertexColors: true } : { color: COLOURS.iron };
    const behindEdges = { polygonOffset: true, polygonOffsetFactor: 1, polygonOffsetUnits: 1 };
    this.material = new THREE.MeshLambertMaterial({ ...paint, ...behindEdges, side: THREE.DoubleSide });
    this.scene.add(new THREE.Mesh(geometry, this.material));
    this.#addEdges(indexed, { color: COLOURS.edge });
  }

  #addEdges(geometry, look) {
    const lines = new THREE.LineSegments(
      new THREE.EdgesGeometry(geometry, CREASE_DEGREES),
      new THREE.LineBasicMaterial(look),
    );
    this.scene.add(lines);
  }

  #addGhost(geometry, look, opacity) {
    this.scene.add(
      new THREE.Mesh(geometry, new THREE.MeshBasicMaterial({ ...look, opacity, transparent: true, depthWrite: false })),
    );
    this.#addEdges(geometry, look);
  }

  /** Keeps an element over a point, and outlines the bounds even where metal lies before them. */
  mark(pin, position_mm, bounds) {
    this.#pins.push([pin, vector(position_mm)]);
    this.#addEdges(box(bounds), { color: COLOURS.finding, ...THROUGH_METAL });
    this.stage.append(pin);
    this.#draw();
  }

  seeThrough(on) {
    Object.assign(this.material, { transparent: on, opacity: on ? 0.25 : 1, depthWrite: !on, needsUpdate: true });
    this.#draw();
  }

  reset() {
    const towardsViewer = axis(this.thinnest)
      .addScaledVector(axis(this.upright), 0.45)
      .addScaledVector(axis(this.longest), 0.35);
    this.#look(towardsViewer, this.upright);
  }

  lookAlong(index) {
    this.#look(axis(index), index === this.upright ? this.thinnest : this.upright);
  }

  #look(towardsViewer, upright) {
    const { camera, bounds } = this;
    const centre = bounds.getCenter(new THREE.Vector3());
    camera.up.copy(axis(upright));
    camera.position.copy(centre).add(towardsViewer.normalize());
    camera.lookAt(centre);
    const [slope, toCamera] = [Math.tan((camera.fov * Math.PI) / 360), camera.quaternion.clone().invert()];
    const seen = new THREE.Vector3();
    let distance = 0; // the least at which all of the part is in view
    for (let vertex = 0; vertex < this.vertices.count; vertex++) {
      seen.fromBufferAttribute(this.vertices, vertex).sub(centre).applyQuaternion(toCamera);
      distance = Math.max(
        distance,
        seen.z + (1.16 * Math.max(Math.abs(seen.x) / camera.aspect, Math.abs(seen.y))) / slope,
      );
    }
    camera.position.copy(centre).addScaledVector(towardsViewer, distance);
    Object.assign(camera, { near: distance / 100, far: distance * 20 }).updateProjectionMatrix();
    this.controls?.dispose(); // it reads the camera's upright only once
    this.controls = new THREE.OrbitControls(camera, this.renderer.domElement);
    Object.assign(this.controls, { zoomToCursor: true, minDistance: distance / 30, maxDistance: distance * 5 });
    this.controls.target.copy(centre);
    this.controls.addEventListener("change", () => this.#draw());
    this.controls.update();
    this.#draw();
  }

  #resize() {
    const { clientWidth: width, clientHeight: height } = this.stage;
    if (!width || !height) return;
    this.renderer.setSize(width, height, false);
    this.camera.aspect = width / height;
    this.camera.updateProjectionMatrix();
    this.#draw();
  }

  #draw() {
    this.#frame ||= requestAnimationFrame(() => {
      this.#frame = 0;
      this.renderer.render(this.scene, this.camera);
      for (const [pin, position] of this.#pins) {
        const { x, y, z } = position.clone().project(this.camera);
        pin.hidden = Math.max(Math.abs(x), Math.abs(y), Math.abs(z)) > 1;
        Object.assign(pin.style, { left: `${50 + 50 * x}%`, top: `${50 - 50 * y}%` });
      }
      this.triad.forEach((arm, index) => {
        const { x, y } = axis(index).transformDirection(this.camera.matrixWorldInverse);
        arm.style.setProperty("--length", Math.hypot(x, y));
        arm.style.setProperty("--angle", `${Math.atan2(-y, x)}rad`);
      });
    });
  }

  /** A browser keeps only a few WebGL contexts alive. */
  dispose() {
    cancelAnimationFrame(this.#frame);
    this.#frame = -1;
    this.observer.disconnect();
    this.controls.dispose();
    this.renderer.dispose();
    this.renderer.forceContextLoss();
  }
}
