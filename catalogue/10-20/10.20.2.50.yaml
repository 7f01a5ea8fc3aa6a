format: 1
label: "10.20.2.50"
order: 10
weight: 20
max_entry: 2
representative: [[-2,-2,-2,-2,-2,0,0,0,0,0], [-2,-2,0,2,2,-1,-1,-1,-1,0], [-2,0,1,0,1,1,1,2,2,-2], [-2,2,0,2,-2,1,1,-1,-1,0], [-1,0,2,-1,0,-2,2,-1,1,2], [-1,0,2,-1,0,2,-2,1,-1,2], [-1,2,-1,-1,1,-2,0,2,-2,0], [-1,2,-1,-1,1,0,-2,-2,2,0], [0,0,-2,0,2,2,2,0,0,2], [0,0,-1,2,-1,-1,-1,2,2,2]]
primitive: true
components: ["10.20.2.50"]
transpose: "10.20.2.89"
cardinality: "862990463139840000"
automorphism_group:
  order: "16"
  id: "16.3"
  structure: "(C4 x C2) : C2"
  generators: [{rows: [9,5,-8,-6,-2,4,-10,3,-1,7], columns: [-7,-10,-5,-6,3,4,1,-9,8,2]}, {rows: [-1,4,10,2,-5,-6,-7,-8,-9,3], columns: [-4,-2,-3,-1,-5,-6,-7,9,8,-10]}]
transpose_witness: {rows: [2,1,3,5,4,8,7,9,6,10], columns: [1,2,-7,-8,-4,3,5,6,9,10], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
