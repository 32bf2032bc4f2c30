/** @import { Attachment, Helpers } from "../render/viewer/types" */

/**
 * @param {Attachment[]} attachments
 * @param {Helpers} helpers
 */
export default function attachmentRows(attachments, { h, dataUrl }) {
  return attachments.map(({ name, mediaType, text, dataFile }) => {
    const isImage = /^image\/(png|jpeg|gif|webp)$/.test(mediaType);
    const url = dataUrl(dataFile, isImage ? mediaType : "application/octet-stream");
    return h(
      "div",
      { class: "attachment" },
      h("p", { class: "label" }, name),
      text && h("pre", {}, text),
      url &&
        (isImage
          ? h("img", { src: url, alt: `Attached as ${name}` })
          : h("a", { href: url, download: name }, `Save (${mediaType})`)),
    );
  });
}
