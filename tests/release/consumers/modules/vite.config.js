// Preloading needs a document, and the test runs the build in Node.
export default { build: { modulePreload: false } };
