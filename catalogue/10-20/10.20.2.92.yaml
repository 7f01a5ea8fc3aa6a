format: 1
label: "10.20.2.92"
order: 10
weight: 20
max_entry: 2
representative: [[-2,-2,-2,-2,-2,0,0,0,0,0], [-2,-2,1,1,2,-2,-1,-1,0,0], [-2,0,1,1,0,2,1,1,-2,-2], [-2,1,-1,2,0,1,0,1,2,2], [-1,1,2,-2,0,1,-2,0,-1,2], [-1,1,2,0,-2,-1,2,-2,1,0], [-1,2,-2,-1,2,0,1,-2,-1,0], [-1,2,0,-1,0,-2,-1,2,1,-2], [0,-1,1,-2,2,1,2,1,2,0], [0,0,0,0,0,-2,2,2,-2,2]]
primitive: true
components: ["10.20.2.92"]
transpose: "10.20.2.106"
cardinality: "3451961852559360000"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [10,8,-7,-6,9,4,3,-2,-5,-1], columns: [-8,6,9,-7,-10,-2,4,1,-3,5]}]
transpose_witness: {rows: [5,2,-8,-3,7,-9,-4,-1,6,-10], columns: [-7,1,-9,6,-2,-8,-5,-4,10,3], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
