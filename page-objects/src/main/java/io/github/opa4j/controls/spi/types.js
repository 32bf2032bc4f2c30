import * as ui5 from "opa4j";

/**
 * @param {Subject} subject
 * @param {Toolbox} _
 * @param {string[]} types as the catalogue names them
 * @returns {string | undefined} the one nearest to its own class, else one that fits its markup, else its role
 */
export function nearestType(subject, _, types) {
  for (let each = subject.getMetadata?.(); each; each = each.getParent()) {
    const type = [each.getName(), ...each.getInterfaces()].find((name) => types.includes(name));
    if (type) {
      return type;
    }
  }
  const fitting = types.filter((type) => ui5.isType(subject, type));
  return fitting.find((type) => !type.startsWith("role:")) ?? fitting[0];
}
