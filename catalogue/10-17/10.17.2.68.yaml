format: 1
label: "10.17.2.68"
order: 10
weight: 17
max_entry: 2
representative: [[-2,-2,-2,-1,-1,-1,-1,-1,0,0], [-2,-1,0,0,1,1,2,2,-1,-1], [-2,1,2,1,-1,0,-2,0,-1,-1], [-1,-1,1,2,-1,0,1,0,2,2], [-1,0,1,-1,2,1,0,-2,-1,2], [-1,1,1,-2,1,-2,0,1,2,0], [-1,2,-2,0,0,2,-1,1,1,1], [-1,2,-1,1,0,-1,2,-2,0,-1], [0,-1,0,1,2,1,-1,-1,2,-2], [0,0,-1,2,2,-2,-1,1,-1,1]]
primitive: true
components: ["10.17.2.68"]
transpose: "10.17.2.64"
cardinality: "3451961852559360000"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [9,6,4,-3,7,-2,-5,-10,-1,8], columns: [-9,-5,10,7,2,8,-4,-6,1,-3]}]
transpose_witness: {rows: [4,10,9,-2,-1,7,3,-5,-6,8], columns: [-4,-10,6,1,-8,-3,-9,5,2,-7], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
