format: 1
label: "10.20.2.100"
order: 10
weight: 20
max_entry: 2
representative: [[-2,-2,-2,-2,-2,0,0,0,0,0], [-2,-2,1,1,2,-2,-1,-1,0,0], [-2,0,1,1,0,2,1,1,-2,-2], [-2,2,0,1,-1,1,-2,-1,0,2], [-1,0,0,2,-1,-1,2,2,2,1], [-1,0,1,-2,2,2,1,0,2,1], [-1,2,-2,0,1,-1,2,-2,0,-1], [-1,2,1,-2,0,-2,-1,2,0,-1], [0,0,-2,0,2,0,0,2,-2,2], [0,0,-2,1,1,1,-2,1,2,-2]]
primitive: true
components: ["10.20.2.100"]
transpose: "10.20.2.105"
cardinality: "3451961852559360000"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-9,10,-4,3,8,7,-6,-5,1,-2], columns: [10,-9,5,8,-3,7,-6,-4,2,-1]}]
transpose_witness: {rows: [2,1,6,-5,7,8,-3,-4,-10,9], columns: [2,1,-7,-8,-4,3,5,6,-10,9], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
