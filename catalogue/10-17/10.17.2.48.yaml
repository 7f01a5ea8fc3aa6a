format: 1
label: "10.17.2.48"
order: 10
weight: 17
max_entry: 2
representative: [[-2,-2,-2,-1,-1,-1,-1,-1,0,0], [-2,-1,0,0,1,1,2,2,-1,-1], [-2,1,1,-1,0,2,-1,0,1,2], [-1,0,1,0,2,-1,1,-2,2,-1], [-1,0,1,2,-1,0,-2,1,1,-2], [-1,1,-1,2,1,-2,0,1,0,2], [-1,1,2,-1,-2,-2,1,0,-1,0], [-1,2,-1,1,0,1,0,-2,-2,-1], [0,-2,2,1,1,0,-1,-1,-2,1], [0,-1,0,2,-2,1,2,-1,1,1]]
primitive: true
components: ["10.17.2.48"]
transpose: "10.17.2.62"
cardinality: "3451961852559360000"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [4,-7,-10,-1,6,-5,2,9,-8,3], columns: [-5,-9,8,10,1,-7,6,-3,2,-4]}]
transpose_witness: {rows: [3,-9,-2,10,-8,4,-7,5,-6,-1], columns: [-9,-7,1,6,-5,-3,8,-4,-2,10], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
