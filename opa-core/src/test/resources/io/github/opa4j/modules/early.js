let start;

export default (document, _, word) => (start = `${word} ${document.scripts.length} scripts`);

export const howItStarted = () => start;
