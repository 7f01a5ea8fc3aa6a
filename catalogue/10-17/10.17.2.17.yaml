format: 1
label: "10.17.2.17"
order: 10
weight: 17
max_entry: 2
representative: [[-2,-2,-2,-2,-1,0,0,0,0,0], [-2,-1,1,1,2,-2,-1,-1,0,0], [-2,1,0,1,0,1,1,1,-2,-2], [-1,-1,2,0,0,2,-1,2,1,1], [-1,0,-1,2,0,1,2,-1,1,2], [-1,1,2,-1,-2,0,0,-2,-1,1], [-1,2,-1,0,0,1,-2,-1,2,-1], [-1,2,0,-1,0,-2,1,2,1,1], [0,-1,1,1,-2,-1,1,0,2,-2], [0,0,-1,2,-2,-1,-2,1,-1,1]]
primitive: true
components: ["10.17.2.17"]
transpose: "10.17.2.13"
cardinality: "6903923705118720000"
automorphism_group:
  order: "2"
  id: "2.1"
  structure: "C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6,-7,-8,-9,-10], columns: [-1,-2,-3,-4,-5,-6,-7,-8,-9,-10]}]
transpose_witness: {rows: [5,-3,8,1,-2,4,-10,9,6,-7], columns: [6,9,10,-2,1,4,-5,-7,-8,-3], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
