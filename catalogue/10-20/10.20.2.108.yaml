format: 1
label: "10.20.2.108"
order: 10
weight: 20
max_entry: 2
representative: [[-2,-2,-2,-2,-2,0,0,0,0,0], [-2,-2,1,1,2,-2,-1,-1,0,0], [-2,1,-1,0,2,1,1,2,-2,0], [-2,2,1,-1,0,1,0,-2,1,-2], [-1,-1,2,2,-2,1,2,0,-1,0], [-1,0,2,-1,0,1,-1,2,2,2], [-1,1,-2,2,0,0,1,-1,2,2], [-1,2,0,1,-2,-2,-2,1,-1,0], [0,-1,-1,2,0,2,-2,1,1,-2], [0,0,0,0,0,-2,2,2,2,-2]]
primitive: true
components: ["10.20.2.108"]
transpose: "10.20.2.88"
cardinality: "3451961852559360000"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [10,6,-4,3,9,-2,8,-7,-5,-1], columns: [-8,-9,6,-7,10,-3,4,1,2,-5]}]
transpose_witness: {rows: [5,-1,-9,8,-3,7,2,6,4,-10], columns: [-3,-2,5,8,1,-4,-6,-7,10,9], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
