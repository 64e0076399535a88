// SPDX-License-Identifier: MIT
// The way to lcdmux-web, and to the page's own elements.

/**
 * @typedef {{width: number, height: number, asleep: boolean, rows: string, text?: string[]}} Frame
 * @typedef {{model: string, kind: string, width: number, height: number, cells: boolean,
 *     fault: ?string, backlight_fault: ?string, backlight: number, asleep: boolean}} Panel
 * @typedef {{name: string, kind: string, x: number, y: number, width: number, height: number,
 *     z: ?number, hidden: boolean, visible: boolean, dwell: ?number, owner: number | string}} Layer
 * @typedef {{name: string, layer: string, kind: string, overdue: boolean,
 *     value: null | string | number | (?number)[]}} Widget
 */

/** A call that failed. Its code is the server's, or "offline" if that did not answer. */
export class Failure extends Error {
	/** @param {{code: string, message: string}} reason */
	constructor(reason) {
		super(reason.message);
		this.code = reason.code;
	}
}

/**
 * The page's own address may hold a password, which fetch() would refuse.
 * @param {string} path
 */
export function address(path) {
	return new URL(path, location.origin + location.pathname).href;
}

/**
 * @param {string} method
 * @param {unknown[]} params
 * @returns {Promise<any>}
 */
export async function call(method, ...params) {
	let response, body;

	try {
		response = await fetch(address(`api/${method}`), {
			method: "POST",
			headers: { "Content-Type": "application/json" },
			body: JSON.stringify(params),
		});
		body = await response.json();
	} catch (error) {
		throw new Failure({ code: "offline", message: "lcdmux-web does not answer" });
	}
	if (!response.ok)
		throw new Failure(body);
	return body;
}

/**
 * @param {string} selector
 * @param {ParentNode} parent
 */
export function find(selector, parent = document) {
	return /** @type {HTMLElement} */ (parent.querySelector(selector));
}

/**
 * Leaves text that is the same alone, so that it stays selected and is not read out again.
 * @param {HTMLElement} element
 * @param {string} text
 */
export function setText(element, text) {
	if (element.textContent !== text)
		element.textContent = text;
}
