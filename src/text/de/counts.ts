export default { pieces: "stück, stck, stk, st" };
