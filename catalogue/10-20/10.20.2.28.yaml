format: 1
label: "10.20.2.28"
order: 10
weight: 20
max_entry: 2
representative: [[-2,-2,-2,-2,-2,0,0,0,0,0], [-2,-2,0,2,2,-2,0,0,0,0], [-2,1,0,0,1,2,-2,-2,-1,-1], [-2,2,0,1,-1,0,-1,2,1,2], [-1,-1,2,0,0,2,2,1,-2,1], [-1,0,2,1,-2,0,1,-1,2,-2], [-1,1,0,-2,2,0,2,-1,2,1], [-1,2,0,-1,0,-2,1,1,-2,-2], [0,-1,2,-2,1,0,-2,2,1,-1], [0,0,-2,1,1,2,1,2,1,-2]]
primitive: true
components: ["10.20.2.28"]
transpose: "10.20.2.119"
cardinality: "3451961852559360000"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-2,1,6,-7,-10,-3,4,-9,8,5], columns: [5,4,-6,-2,-1,3,10,-9,8,-7]}]
transpose_witness: {rows: [3,9,-10,-5,-1,4,-8,7,-2,-6], columns: [-6,-9,1,10,-5,-7,8,3,-4,2], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
