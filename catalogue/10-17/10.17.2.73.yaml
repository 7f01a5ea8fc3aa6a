format: 1
label: "10.17.2.73"
order: 10
weight: 17
max_entry: 2
representative: [[-2,-2,-2,-1,-1,-1,-1,-1,0,0], [-2,-1,0,0,1,1,2,2,-1,-1], [-2,2,1,-2,-1,1,0,0,1,1], [-1,-1,1,2,0,-1,0,1,2,2], [-1,0,0,1,2,2,-2,-1,-1,1], [-1,0,2,1,-1,-1,1,-2,-2,0], [-1,1,1,0,1,-2,-2,1,0,-2], [-1,2,-2,2,0,0,1,-1,1,-1], [0,-1,1,-1,2,0,1,-2,2,-1], [0,-1,1,1,-2,2,-1,0,1,-2]]
primitive: true
components: ["10.17.2.73"]
transpose: "10.17.2.55"
cardinality: "3451961852559360000"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [10,-4,7,2,8,9,-3,-5,-6,-1], columns: [10,-6,5,7,-3,2,-4,-9,8,-1]}]
transpose_witness: {rows: [3,-9,-8,-6,-5,7,-1,4,-2,10], columns: [-6,8,1,-7,-3,-10,-9,-4,-5,-2], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
