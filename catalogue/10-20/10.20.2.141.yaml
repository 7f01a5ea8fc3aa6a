format: 1
label: "10.20.2.141"
order: 10
weight: 20
max_entry: 2
representative: [[-2,-2,-2,-2,-2,0,0,0,0,0], [-2,-1,0,1,2,-2,-2,-1,-1,0], [-2,-1,1,2,0,1,2,-1,2,0], [-2,2,0,0,0,2,0,0,-2,-2], [-1,0,1,-2,2,1,-1,2,2,0], [-1,0,2,1,-2,0,-1,2,-1,2], [-1,2,-2,1,0,-2,1,2,1,0], [-1,2,1,-2,0,-1,1,-2,0,2], [0,-1,-1,0,2,1,2,1,-2,2], [0,-1,2,-1,0,-2,2,1,-1,-2]]
primitive: true
components: ["10.20.2.141"]
transpose: "10.20.2.142"
cardinality: "3451961852559360000"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [4,8,7,-1,-10,-9,-3,-2,6,5], columns: [-2,1,9,-6,10,4,8,-7,-3,-5]}]
transpose_witness: {rows: [5,-7,-1,-6,-2,4,-8,-9,3,-10], columns: [-2,-5,1,6,-9,10,3,8,7,-4], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
