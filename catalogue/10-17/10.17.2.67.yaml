format: 1
label: "10.17.2.67"
order: 10
weight: 17
max_entry: 2
representative: [[-2,-2,-2,-1,-1,-1,-1,-1,0,0], [-2,-1,0,0,1,1,2,2,-1,-1], [-2,1,2,1,-1,0,-2,0,-1,-1], [-1,-1,1,0,1,2,-1,0,2,2], [-1,0,1,1,0,-1,2,-2,-1,2], [-1,1,-1,2,1,-2,0,1,2,0], [-1,2,-1,-1,2,1,0,-2,0,-1], [-1,2,0,-2,-2,0,1,1,1,1], [0,-1,2,-1,0,-1,1,-1,2,-2], [0,0,-1,2,-2,2,1,-1,1,-1]]
primitive: true
components: ["10.17.2.67"]
transpose: "10.17.2.45"
cardinality: "3451961852559360000"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [5,-3,2,8,-1,10,9,-4,-7,-6], columns: [-7,-10,8,6,9,-4,1,-3,-5,2]}]
transpose_witness: {rows: [3,-10,9,-8,-6,-4,-2,7,-1,-5], columns: [-9,-3,1,6,7,10,-4,-5,8,-2], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
