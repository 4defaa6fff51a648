// Opens a model and meshes every product, as a viewer would. Arguments: the web-ifc package, the model.
const { readFileSync } = require("node:fs");
const { IfcAPI } = require(process.argv[2]);

const api = new IfcAPI();
api.Init().then(() => {
  let meshes = 0;
  api.StreamAllMeshes(api.OpenModel(readFileSync(process.argv[3])), () => meshes++);
  process.exit(meshes > 0 ? 0 : 1);
});
