// Which times the report shows, and which moment: the slider, playing, and zooming.
import { byId } from "../common/dom.js";
import { quantity } from "../common/format.js";

// Whatever is in view takes this long to play.
const PLAY_MS = 30_000;
const LEAST_VIEW_S = 5;
const ZOOM_FACTOR = 3;
const LEAST_DRAG_PIXELS = 8;

export class Player {
  /** drawTimes([from, to]) draws the charts and returns the diagram. showMoment(time) does the rest. */
  constructor({ wholeRun, timeS, drawTimes, showMoment }) {
    this.wholeRun = wholeRun;
    this.times = wholeRun;
    this.timeS = timeS;
    this.drawTimes = drawTimes;
    this.showMoment = showMoment;
    this.chart = null;
    this.nextFrame = null;
    const lengthS = () => this.times[1] - this.times[0];
    byId("time").addEventListener("input", ({ target }) => this.#seek(target.valueAsNumber));
    byId("play").addEventListener("click", () => (this.nextFrame ? this.#pause() : this.#play()));
    byId("zoom-in").addEventListener("click", () =>
      this.zoomTo(this.timeS, lengthS() / ZOOM_FACTOR),
    );
    byId("zoom-out").addEventListener("click", () =>
      this.zoomTo(this.timeS, lengthS() * ZOOM_FACTOR),
    );
    byId("unzoom").addEventListener("click", () => this.zoomTo(this.timeS, Infinity));
    for (const chart of document.querySelectorAll(".zooms")) {
      chart.addEventListener("pointerdown", (down) => this.#followDrag(down));
    }
  }

  draw() {
    this.chart = this.drawTimes(this.times);
    [byId("time").min, byId("time").max] = this.times;
    byId("cursor").style.top = `${this.chart.top}px`;
    byId("cursor").style.height = `${this.chart.bottom - this.chart.top}px`;
    this.#seek(this.timeS);
  }

  /** Goes to a moment, and shows so many seconds round it, within the run. */
  zoomTo(timeS, wantedS) {
    const [firstS, lastS] = this.wholeRun;
    const lengthS = Math.min(Math.max(wantedS, LEAST_VIEW_S), lastS - firstS);
    const fromS = Math.min(Math.max(timeS - lengthS / 2, firstS), lastS - lengthS);
    this.times = [fromS, fromS + lengthS];
    this.timeS = timeS;
    this.draw();
  }

  #seek(timeS) {
    this.timeS = Math.min(Math.max(timeS, this.times[0]), this.times[1]);
    byId("time").value = this.timeS;
    byId("clock").textContent = quantity(this.timeS, "s");
    byId("cursor").style.transform = `translateX(${this.chart.x(this.timeS)}px)`;
    this.showMoment(this.timeS);
  }

  #play() {
    if (this.timeS >= this.times[1] - 1e-6) {
      this.#seek(this.times[0]);
    }
    let lastMs = null;
    const step = (nowMs) => {
      const share = (nowMs - (lastMs ?? nowMs)) / PLAY_MS;
      lastMs = nowMs;
      this.#seek(this.timeS + share * (this.times[1] - this.times[0]));
      this.nextFrame = requestAnimationFrame(step);
      if (this.timeS >= this.times[1]) {
        this.#pause();
      }
    };
    this.nextFrame = requestAnimationFrame(step);
    byId("play").textContent = "Pause";
  }

  #pause() {
    cancelAnimationFrame(this.nextFrame);
    this.nextFrame = null;
    byId("play").textContent = "Play";
  }

  /** A drag zooms to what it spans, and a click goes to its moment. All charts share the time axis. */
  #followDrag(down) {
    const ended = new AbortController();
    const release = (up) => {
      ended.abort();
      const [fromS, toS] = [down, up].map((event) => this.chart.valueAt(event));
      if (Math.abs(up.clientX - down.clientX) > LEAST_DRAG_PIXELS) {
        this.zoomTo((fromS + toS) / 2, Math.abs(toS - fromS));
      } else {
        this.#seek(toS);
      }
    };
    addEventListener("pointerup", release, { signal: ended.signal });
    addEventListener("pointercancel", () => ended.abort(), { signal: ended.signal });
  }
}
