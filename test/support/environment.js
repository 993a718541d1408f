const vm = require("node:vm");
const { TestEnvironment } = require("jest-environment-node");

/**
 * Jest's Node environment with an ordinary global object. In jest's own, each use of a global such as `Map` is a
 * slow call, and jest has no option for that. Before Node 20.18 the constant is missing, and the calls stay slow.
 */
module.exports = class extends TestEnvironment {
  constructor(...args) {
    const { createContext } = vm;
    vm.createContext = (sandbox) => createContext(vm.constants?.DONT_CONTEXTIFY ?? sandbox);
    try {
      super(...args);
    } finally {
      vm.createContext = createContext;
    }
  }
};
