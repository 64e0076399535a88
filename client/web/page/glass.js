// SPDX-License-Identifier: MIT
// Draws the panel. A dot is a whole number of the screen's own pixels, so nothing is blurred.
import { find } from "./api.js";

const CELL_WIDTH = 6, CELL_HEIGHT = 8, LARGEST_DOT = 20, MOST_HEIGHT = 0.45;

const glass = find("#glass");
const canvas = /** @type {HTMLCanvasElement} */ (find("canvas"));
const dots = document.createElement("canvas");

/** @type {import("./api.js").Frame} */
let frame = { width: 128, height: 64, asleep: false, rows: "" };

/** @param {HTMLCanvasElement} element */
function contextOf(element) {
	return /** @type {CanvasRenderingContext2D} */ (element.getContext("2d"));
}

/** Gives each dot its opacity. Those that are not set show faintly, as they do on glass. */
function unpack() {
	const { width, height, rows, text } = frame;
	const image = new ImageData(width, height), digits = 2 * Math.ceil(width / 8);

	for (let y = 0; y < height; y++) {
		for (let x = 0; x < width; x++) {
			const set = parseInt(rows[y * digits + (x >> 2)], 16) & (8 >> x % 4);
			const between = text && x % CELL_WIDTH === CELL_WIDTH - 1;

			image.data[4 * (y * width + x) + 3] = set ? 255 : between ? 0 : 16;
		}
	}
	dots.width = width;
	dots.height = height;
	contextOf(dots).putImageData(image, 0, 0);
}

/** In the screen's pixels. */
function dotSize() {
	const border = find("#bezel").offsetWidth - canvas.offsetWidth;
	const across = (find("figure").clientWidth - border) / frame.width;
	const down = Math.max(innerHeight * MOST_HEIGHT, 240) / frame.height;

	return Math.max(1, Math.floor(Math.min(across, down, LARGEST_DOT) * devicePixelRatio));
}

/**
 * Between small dots the gaps only fade, or they would drown thin strokes of inverse text.
 * @param {CanvasRenderingContext2D} context
 * @param {number} size
 */
function cutGaps(context, size) {
	const gap = Math.ceil(size / 10);

	for (let x = 1; x <= frame.width; x++)
		context.rect(x * size - gap, 0, gap, canvas.height);
	for (let y = 1; y <= frame.height; y++) {
		const height = frame.text && y % CELL_HEIGHT === 0 ? 2 * gap : gap;

		context.rect(0, y * size - height, canvas.width, height);
	}
	context.globalCompositeOperation = "destination-out";
	context.globalAlpha = size < 9 ? 0.25 : 0.8;
	context.fill();
}

function paint() {
	const size = dotSize(), context = contextOf(canvas);

	canvas.width = frame.width * size;
	canvas.height = frame.height * size;
	canvas.style.width = `${canvas.width / devicePixelRatio}px`;
	context.imageSmoothingEnabled = false;
	context.drawImage(dots, 0, 0, canvas.width, canvas.height);
	context.globalCompositeOperation = "source-in";
	context.fillStyle = getComputedStyle(glass).color;
	context.fillRect(0, 0, canvas.width, canvas.height);
	if (size >= 5)
		cutGaps(context, size);
}

/** @param {import("./api.js").Frame} latest */
export function showFrame(latest) {
	frame = latest;
	glass.classList.toggle("asleep", frame.asleep);
	canvas.setAttribute("aria-label", frame.text ? frame.text.join("\n") : "The panel's picture");
	unpack();
	paint();
}

/** @param {import("./api.js").Panel} panel */
export function showKind(panel) {
	const kind = panel.kind === "lcd" && panel.cells ? "character-lcd" : panel.kind;

	glass.style.setProperty("--backlight", String(panel.backlight / 100));
	if (glass.dataset.kind !== kind) {
		glass.dataset.kind = kind;
		paint();
	}
}

unpack();
addEventListener("resize", paint);
new ResizeObserver(() => requestAnimationFrame(paint)).observe(find("figure"));
