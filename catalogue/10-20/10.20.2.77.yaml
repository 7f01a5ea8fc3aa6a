format: 1
label: "10.20.2.77"
order: 10
weight: 20
max_entry: 2
representative: [[-2,-2,-2,-2,-2,0,0,0,0,0], [-2,-2,1,1,2,-2,-1,-1,0,0], [-2,0,-1,2,1,2,1,2,-1,0], [-2,2,1,-1,0,1,-2,0,1,-2], [-1,0,2,-1,0,2,1,-2,-1,2], [-1,0,2,1,-2,-1,2,1,2,0], [-1,2,-2,0,1,-1,2,-2,1,0], [-1,2,0,0,-1,-2,-1,1,-2,2], [0,0,-1,2,-1,1,-2,-1,2,2], [0,0,0,-2,2,0,0,2,2,2]]
primitive: true
components: ["10.20.2.77"]
transpose: "10.20.2.104"
cardinality: "3451961852559360000"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [10,9,6,-8,7,-3,-5,4,-2,-1], columns: [-9,-10,-8,-5,4,7,-6,3,1,2]}]
transpose_witness: {rows: [2,1,6,-5,7,8,-3,-4,9,10], columns: [2,1,-7,-8,-4,3,6,5,-9,10], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
