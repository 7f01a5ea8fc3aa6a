format: 1
label: "10.20.2.55"
order: 10
weight: 20
max_entry: 2
representative: [[-2,-2,-2,-2,-2,0,0,0,0,0], [-2,-2,0,2,2,-1,-1,-1,-1,0], [-2,0,2,-1,1,-1,1,2,2,0], [-2,2,-1,1,0,1,2,-2,1,0], [-2,2,1,0,-1,1,-2,1,-2,0], [0,-1,0,2,-1,2,-1,1,2,-2], [0,-1,1,-1,1,2,2,0,-2,-2], [0,-1,1,2,-2,0,2,1,-1,2], [0,-1,2,-1,0,2,-1,-2,1,2], [0,0,-2,0,2,2,0,2,0,2]]
primitive: true
components: ["10.20.2.55"]
transpose: "10.20.2.58"
cardinality: "3451961852559360000"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [10,9,8,-6,-7,4,5,-3,-2,-1], columns: [-10,-6,-5,-8,3,2,-9,4,7,1]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8,9,10], columns: [1,2,3,4,5,6,7,8,9,10], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
