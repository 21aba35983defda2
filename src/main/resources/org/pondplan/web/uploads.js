/** Files that the user chooses. They are read here and sent with the request; the server opens none itself. */
import { Refusal } from "./api.js";
import { button, byId, el, fill } from "./dom.js";
import { attempt } from "./problems.js";
import { attach, edited, files } from "./store.js";
import { say } from "./words.js";

/** @typedef {import("./store.js").Upload} Upload */

/** The server states it when the page starts. */
export const limit = { megabytes: 0 };

/**
 * @param {File} file
 * @returns {Promise<Upload>}
 */
function read(file) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve({ name: file.name, base64: String(reader.result).replace(/^[^,]*,?/, "") });
    reader.onerror = () => reject(Refusal.of(say("{0} could not be read.", file.name)));
    reader.readAsDataURL(file);
  });
}

/**
 * A button that takes files. The browser's own would speak the browser's language, and forget its file on a reload.
 * @param {string} id
 * @param {string} label
 * @param {boolean} multiple
 * @param {(uploads: Upload[]) => Promise<unknown> | void} chosen
 */
export function picker(id, label, multiple, chosen) {
  const input = el("input", { type: "file", id, multiple, class: "unseen" });
  input.addEventListener("change", () =>
    attempt(async () => {
      const list = [...(input.files ?? [])];
      input.value = "";
      if (list.reduce((bytes, file) => bytes + file.size, 0) > limit.megabytes * 2 ** 20) {
        throw Refusal.of(
          say("The page takes files of {0} MB in all. The command line takes larger ones.", limit.megabytes),
        );
      }
      return list.length && chosen(await Promise.all(list.map(read)));
    }, id),
  );
  return el("div", { class: "picker", "data-field": id }, input, el("label", { for: id, class: "button" }, label));
}

/**
 * A picker whose files stay with the form.
 * @param {string} kind
 * @param {string} label
 * @param {{multiple?: boolean, wanted?: string, changed?: (uploads: Upload[]) => void}} about `wanted` is a file that the farm names
 */
export function attachment(kind, label, about = {}) {
  const names = el("span", { class: "chosen" });
  /** @param {Upload[]} uploads */
  const take = (uploads) => {
    attach(kind, uploads);
    about.changed?.(uploads);
    show(uploads.map((upload) => upload.name).join(", "));
    edited();
  };
  /** @param {string} listed */
  const show = (listed) =>
    fill(
      names,
      listed,
      listed && button("×", () => take([]), { class: "quiet remove", "aria-label": say("Remove {0}", listed) }),
    );
  show((files[kind] ?? []).map((upload) => upload.name).join(", ") || (about.wanted ?? ""));
  const control = picker(kind, label, about.multiple ?? false, take);
  control.classList.add("wide");
  control.append(names);
  return control;
}

/** Tells what was noticed in a file. @param {string[]} notes */
export function notify(notes) {
  fill(
    byId("problems"),
    notes.map((note) => el("p", { class: "notice" }, note)),
  );
  if (notes.length) {
    byId("problems").scrollIntoView({ block: "nearest" });
  }
}
