format: 1
label: "10.20.2.79"
order: 10
weight: 20
max_entry: 2
representative: [[-2,-2,-2,-2,-2,0,0,0,0,0], [-2,-2,1,1,2,-2,-1,-1,0,0], [-2,0,-1,2,1,2,1,2,-1,0], [-2,2,1,1,-2,-1,0,0,1,-2], [-1,0,2,-2,1,2,-1,1,2,0], [-1,0,2,0,-1,1,2,-2,-1,2], [-1,2,-2,-1,2,0,1,-2,1,0], [-1,2,0,-1,0,-1,-2,1,-2,2], [0,0,-1,2,-1,1,-2,-1,2,2], [0,0,0,0,0,-2,2,2,2,2]]
primitive: true
components: ["10.20.2.79"]
transpose: "10.20.2.49"
cardinality: "3451961852559360000"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [10,9,5,-8,-3,7,-6,4,-2,-1], columns: [-9,-10,-8,6,-7,-4,5,3,1,2]}]
transpose_witness: {rows: [2,5,-8,-3,9,7,-1,-4,10,-6], columns: [-7,1,-8,-4,2,9,-5,6,-3,10], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
