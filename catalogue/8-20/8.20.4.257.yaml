format: 1
label: "8.20.4.257"
order: 8
weight: 20
max_entry: 4
representative: [[-4,-2,0,0,0,0,0,0], [-2,4,0,0,0,0,0,0], [0,0,-3,-2,-2,-1,-1,-1], [0,0,-2,-1,3,-1,1,2], [0,0,-2,1,1,3,1,-2], [0,0,-1,1,-1,2,-2,3], [0,0,-1,2,-2,-1,3,1], [0,0,-1,3,1,-2,-2,-1]]
primitive: false
components: ["2.20.4.1", "6.20.3.8"]
transpose: "8.20.4.256"
cardinality: "2219625676800"
automorphism_group:
  order: "48"
  id: "48.11"
  structure: "C4 x (C3 : C4)"
  generators: [{rows: [2,-1,3,4,5,6,7,8], columns: [-2,1,3,4,5,6,7,8]}, {rows: [1,2,4,-3,-7,8,5,-6], columns: [1,2,-5,-8,3,-7,6,4]}, {rows: [1,2,5,6,-8,-7,-4,-3], columns: [1,2,-6,3,8,-4,-5,-7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
