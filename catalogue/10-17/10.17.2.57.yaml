format: 1
label: "10.17.2.57"
order: 10
weight: 17
max_entry: 2
representative: [[-2,-2,-2,-1,-1,-1,-1,-1,0,0], [-2,-1,0,0,1,1,2,2,-1,-1], [-2,1,1,1,0,2,-2,-1,-1,0], [-1,-1,2,1,-2,0,1,0,2,1], [-1,0,2,-1,2,-2,-1,0,1,-1], [-1,1,0,0,1,-1,2,-2,-1,2], [-1,2,-1,-2,0,1,0,1,2,1], [-1,2,-1,2,-1,-2,0,1,0,-1], [0,-1,-1,2,2,0,-1,1,1,2], [0,0,-1,1,1,1,1,-2,2,-2]]
primitive: true
components: ["10.17.2.57"]
transpose: "10.17.2.80"
cardinality: "3451961852559360000"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [9,6,-10,-8,7,-2,-5,4,-1,3], columns: [-10,-5,-4,3,2,-9,-8,7,6,1]}]
transpose_witness: {rows: [3,9,-5,-1,-2,7,4,10,-6,8], columns: [-4,-5,1,8,9,-3,10,7,6,2], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
