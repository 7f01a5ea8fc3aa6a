format: 1
label: "10.20.2.51"
order: 10
weight: 20
max_entry: 2
representative: [[-2,-2,-2,-2,-2,0,0,0,0,0], [-2,-2,0,2,2,-1,-1,-1,-1,0], [-2,0,1,0,1,1,1,2,2,-2], [-2,2,1,-1,0,-1,2,-2,-1,0], [-1,0,1,2,-2,0,1,2,-1,2], [-1,0,2,-1,0,2,-2,-1,1,2], [-1,2,-2,0,1,2,-1,1,-2,0], [-1,2,-1,1,-1,-2,-2,0,2,0], [0,0,-2,1,1,1,2,-1,2,2], [0,0,0,-2,2,-2,0,2,0,2]]
primitive: true
components: ["10.20.2.51"]
transpose: "10.20.2.101"
cardinality: "3451961852559360000"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [10,5,-4,3,-2,7,-6,-9,8,-1], columns: [-8,-10,6,-5,4,-3,9,1,-7,2]}]
transpose_witness: {rows: [2,1,3,4,5,9,8,6,7,10], columns: [1,2,-8,-7,-4,3,5,6,9,10], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
