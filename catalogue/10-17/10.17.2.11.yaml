format: 1
label: "10.17.2.11"
order: 10
weight: 17
max_entry: 2
representative: [[-2,-2,-2,-2,-1,0,0,0,0,0], [-2,-1,0,2,2,-1,-1,-1,-1,0], [-2,1,2,-1,0,-1,0,1,1,-2], [-1,-1,2,0,0,1,2,-1,1,2], [-1,0,1,1,-2,2,-1,1,-2,0], [-1,1,-1,1,0,0,-1,2,2,2], [-1,2,-1,-1,2,2,1,0,-1,0], [-1,2,-1,1,-2,-1,1,-2,0,0], [0,-1,-1,2,0,1,2,1,1,-2], [0,0,0,0,0,-2,2,2,-2,1]]
primitive: true
components: ["10.17.2.11"]
transpose: "10.17.2.9"
cardinality: "3451961852559360000"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-10,6,-5,-7,3,-2,4,9,-8,1], columns: [-9,7,-6,8,10,3,-2,-4,1,-5]}]
transpose_witness: {rows: [5,-2,8,-7,3,6,-4,1,-9,-10], columns: [8,-2,5,-7,1,-9,3,-4,6,-10], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
