// Things that happened on the page, kept until Java has fetched them.
import { carryOver } from "../base/carry.js";
import { realTime } from "../base/native.js";
import { noteActivity } from "../idle/activity.js";

const MOST_UNSENT = 1000;

const documentId = Math.random().toString(36).slice(2);
/** @type {Record<string, any>[]} */
let unsent = [];
/** The last answer may be lost to a reload. Java drops what it gets twice. @type {typeof unsent} */
let lastSent = [];
let recorded = 0;

/**
 * @param {string} kind
 * @param {Record<string, any>} details
 */
export function record(kind, details) {
  recorded++;
  if (unsent.length < MOST_UNSENT) {
    unsent.push({ ...details, kind, id: `${documentId}:${recorded}`, time: realTime() });
  }
  noteActivity();
}

export function takeEntries() {
  lastSent = unsent;
  unsent = [];
  return lastSent;
}

/** @returns {string} a value that changes with each entry */
export function journalMark() {
  return `${documentId}:${recorded}`;
}

export function carryJournalOver() {
  const pending = () => (lastSent.length || unsent.length ? [...lastSent, ...unsent] : undefined);
  unsent = carryOver("journal", pending) ?? [];
}
