format: 1
label: "10.17.2.54"
order: 10
weight: 17
max_entry: 2
representative: [[-2,-2,-2,-1,-1,-1,-1,-1,0,0], [-2,-1,0,0,1,1,2,2,-1,-1], [-2,1,1,1,-2,2,-1,0,0,1], [-1,-1,2,-1,2,0,0,-1,1,2], [-1,0,1,2,0,-1,1,-2,1,-2], [-1,1,0,0,1,-1,-2,2,2,-1], [-1,2,-2,1,2,0,0,-1,-1,1], [-1,2,1,-2,-1,-2,1,0,-1,0], [0,-1,1,2,0,-2,-1,1,-2,1], [0,0,-1,1,-1,-1,2,1,2,2]]
primitive: true
components: ["10.17.2.54"]
transpose: "10.17.2.79"
cardinality: "3451961852559360000"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [10,4,-5,-2,3,7,-6,9,-8,-1], columns: [-10,-9,-7,6,-8,-4,3,5,2,1]}]
transpose_witness: {rows: [4,-2,6,-7,5,1,-3,9,10,8], columns: [8,-9,-5,-10,-3,4,1,-7,-2,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
