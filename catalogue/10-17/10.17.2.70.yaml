format: 1
label: "10.17.2.70"
order: 10
weight: 17
max_entry: 2
representative: [[-2,-2,-2,-1,-1,-1,-1,-1,0,0], [-2,-1,0,0,1,1,2,2,-1,-1], [-2,2,0,-1,0,1,-1,1,1,2], [-1,-1,2,1,2,-2,-1,0,0,1], [-1,0,1,0,1,2,-1,-2,1,-2], [-1,0,1,2,-2,1,0,-1,-2,1], [-1,1,-1,2,0,-1,2,-1,2,0], [-1,2,1,-1,-1,-2,0,0,-1,-2], [0,-1,1,1,-2,0,-1,2,2,-1], [0,-1,2,-2,-1,0,2,-1,1,1]]
primitive: true
components: ["10.17.2.70"]
transpose: "10.17.2.59"
cardinality: "3451961852559360000"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [5,-4,-8,2,-1,-7,6,3,-10,9], columns: [-6,10,8,-9,7,1,-5,-3,4,-2]}]
transpose_witness: {rows: [5,-6,3,-7,-2,10,-1,4,9,8], columns: [-4,6,9,10,1,-2,-5,8,3,-7], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
