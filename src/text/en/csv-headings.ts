export default {
  quantity: `
    price, cost, amount, total, discount, qty, quantity, pcs, pieces, stock, weight, mass, load, force,
    thrust, speed, velocity, feed, time, duration, share, length, span, stroke, lead, pitch, diameter,
    width, height, torque, life, rpm`,
  number: `
    n, no, num, number, id, code, ref, reference, sku, pn, ean, gtin, date, version, ver, vers, rev,
    revision, release`,
  numberInCompound: "",
  valid: "valid",
  thing: `
    item, part, article, art, product, name, description, drawing, material, grade, standard, group,
    category, section`,
  place: "pos, position, line, row, step, phase, case, load case, level, index",
};
