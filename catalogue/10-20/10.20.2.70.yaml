format: 1
label: "10.20.2.70"
order: 10
weight: 20
max_entry: 2
representative: [[-2,-2,-2,-2,-2,0,0,0,0,0], [-2,-2,0,2,2,-1,-1,-1,-1,0], [-2,1,2,-1,0,-2,0,1,1,-2], [-2,2,0,-1,1,2,1,-2,-1,0], [-1,-1,0,1,1,2,2,2,2,0], [-1,0,2,0,-1,1,-1,2,-2,2], [-1,1,0,2,-2,1,-2,-1,2,0], [-1,2,-2,1,0,-2,1,1,0,2], [0,-1,2,0,-1,-1,2,-2,1,2], [0,0,0,-2,2,0,-2,0,2,2]]
primitive: true
components: ["10.20.2.70"]
transpose: "10.20.2.25"
cardinality: "3451961852559360000"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-10,-7,6,-5,4,-3,2,-9,8,1], columns: [9,-7,10,5,-4,-8,2,6,-1,-3]}]
transpose_witness: {rows: [3,10,-9,8,-5,-1,6,-7,-2,4], columns: [-6,-9,1,8,-3,-10,7,5,-2,-4], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
