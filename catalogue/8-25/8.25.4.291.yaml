format: 1
label: "8.25.4.291"
order: 8
weight: 25
max_entry: 4
representative: [[-4,-3,0,0,0,0,0,0], [-3,4,0,0,0,0,0,0], [0,0,-3,-3,-2,-1,-1,-1], [0,0,-3,3,-1,-1,1,2], [0,0,-2,1,1,3,1,-3], [0,0,-1,-2,3,-1,3,1], [0,0,-1,-1,1,3,-2,3], [0,0,-1,1,3,-2,-3,-1]]
primitive: false
components: ["2.25.4.1", "6.25.3.8"]
transpose: "8.25.4.292"
cardinality: "2219625676800"
automorphism_group:
  order: "48"
  id: "48.11"
  structure: "C4 x (C3 : C4)"
  generators: [{rows: [1,2,-4,3,6,-5,-8,7], columns: [1,2,4,-3,8,7,-6,-5]}, {rows: [1,2,5,7,-8,-4,-6,-3], columns: [1,2,-6,8,3,-5,-4,-7]}, {rows: [2,-1,3,4,5,6,7,8], columns: [-2,1,3,4,5,6,7,8]}]
transpose_witness: {rows: [1,2,3,-4,-8,5,6,-7], columns: [1,2,4,3,5,8,7,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
