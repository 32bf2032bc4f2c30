/**
 * @param {Subject} subject
 * @param {Toolbox} _
 * @param {string[]} types as the catalogue names them
 * @returns {string | undefined} the one that is nearest to the subject's own class
 */
export function nearestType(subject, _, types) {
  if (subject instanceof Element) {
    return types.find((type) =>
      type.startsWith("html:") ? subject.matches(type.slice(5)) : type === subject.localName,
    );
  }
  for (let each = subject.getMetadata?.(); each; each = each.getParent()) {
    const type = [each.getName(), ...each.getInterfaces()].find((name) => types.includes(name));
    if (type) {
      return type;
    }
  }
  return undefined;
}
