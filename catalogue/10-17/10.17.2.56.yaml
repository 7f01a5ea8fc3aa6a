format: 1
label: "10.17.2.56"
order: 10
weight: 17
max_entry: 2
representative: [[-2,-2,-2,-1,-1,-1,-1,-1,0,0], [-2,-1,0,0,1,1,2,2,-1,-1], [-2,1,1,1,0,2,-2,-1,-1,0], [-1,-1,1,2,-1,0,1,0,2,2], [-1,0,2,-1,1,-1,0,-1,2,-2], [-1,1,1,-2,0,-1,-1,2,0,2], [-1,2,-2,0,2,0,1,-1,1,1], [-1,2,0,1,-2,-2,1,0,-1,-1], [0,-1,1,1,2,-2,0,-1,-2,1], [0,0,-1,2,1,-1,-2,2,1,-1]]
primitive: true
components: ["10.17.2.56"]
transpose: "10.17.2.43"
cardinality: "3451961852559360000"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [9,-4,-5,2,3,-10,8,-7,-1,6], columns: [9,-5,6,8,2,-3,-10,-4,-1,7]}]
transpose_witness: {rows: [3,-10,9,-4,-6,-8,-1,5,-2,-7], columns: [-5,7,1,-3,10,-9,-4,-6,-2,-8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
