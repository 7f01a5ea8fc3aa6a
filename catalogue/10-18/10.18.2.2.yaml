format: 1
label: "10.18.2.2"
order: 10
weight: 18
max_entry: 2
representative: [[-2,-2,-2,-2,-1,-1,0,0,0,0], [-2,-2,1,1,2,2,0,0,0,0], [-2,1,0,2,-2,0,-2,-1,0,0], [-2,2,0,0,0,0,2,2,-1,-1], [-1,0,2,0,0,-2,1,0,2,2], [-1,2,0,-2,2,0,-1,-2,0,0], [0,-1,2,0,0,-2,0,-1,-2,-2], [0,0,-2,2,2,-2,0,0,-1,1], [0,0,-1,1,0,0,2,-2,2,-2], [0,0,0,0,-1,1,2,-2,-2,2]]
primitive: true
components: ["10.18.2.2"]
transpose: "10.18.2.10"
cardinality: "862990463139840000"
automorphism_group:
  order: "16"
  id: "16.3"
  structure: "(C4 x C2) : C2"
  generators: [{rows: [3,-6,-1,8,9,2,10,-4,-5,-7], columns: [-4,5,7,1,-2,8,-3,-6,-10,9]}, {rows: [2,1,3,4,5,6,7,-8,10,9], columns: [1,2,-6,-5,-4,-3,7,8,10,9]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8,9,10], columns: [1,2,3,4,5,6,7,8,9,10], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
