format: 1
label: "10.18.4.79"
order: 10
weight: 18
max_entry: 4
representative: [[-4,-1,-1,0,0,0,0,0,0,0], [-1,1,3,-2,-1,-1,-1,0,0,0], [-1,3,1,2,1,1,1,0,0,0], [0,-1,1,-1,-1,2,3,-1,0,0], [0,-1,1,0,1,1,0,3,-2,-1], [0,-1,1,0,2,-1,1,1,3,0], [0,-1,1,0,2,2,-2,-2,0,0], [0,-1,1,1,1,-2,1,-1,-2,2], [0,-1,1,2,-2,1,-1,1,1,2], [0,-1,1,2,-1,-1,0,-1,0,-3]]
primitive: true
components: ["10.18.4.79"]
transpose: "10.18.4.132"
cardinality: "3451961852559360000"
automorphism_group:
  order: "4"
  id: "4.2"
  structure: "C2 x C2"
  generators: [{rows: [1,3,2,-4,-5,-6,-7,-8,-9,-10], columns: [1,3,2,-4,-5,-6,-7,-8,-9,-10]}, {rows: [-1,-2,-3,-4,-5,-6,-7,-8,-9,-10], columns: [-1,-2,-3,-4,-5,-6,-7,-8,-9,-10]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8,9,10], columns: [1,2,3,4,5,6,7,8,9,10], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
